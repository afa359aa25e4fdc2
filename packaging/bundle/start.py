"""Where the bundle starts."""

import os
import sys

from cbeam_gui.cli import main

if sys.argv[1:2] == ["--ifc-worker"]:
    from cbeam_gui.exchange.ifc import worker

    worker.main(*sys.argv[2:])

# The bootloader points this at the bundled libraries, which would then be forced on the PDF viewer
# or the browser that CBeam starts. This process has read it already.
if sys.platform == "linux":
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original

sys.exit(main())

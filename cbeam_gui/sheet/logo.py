"""The firm's logo, from the text that the job stores."""

import base64
import io

from PIL import Image, ImageOps

from ..engine.inputs.problems import InputError, Problem
from ..engine.working.text import Text

_MOST_PIXELS = 25_000_000
_PRINTED_PIXELS = (1000, 400)


def read_logo(encoded: str) -> Image.Image:
    """The image on white, no larger than printing needs. Raises InputError."""
    try:
        data = base64.b64decode("".join(encoded.split()), validate=True)
        image = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
        if image.width * image.height > _MOST_PIXELS:
            raise Image.DecompressionBombError
        upright = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        cause = Text(
            "has more than {n} million pixels; choose a smaller image", n=_MOST_PIXELS / 1e6
        )
    except (OSError, ValueError, SyntaxError):
        cause = Text("is damaged, or is not a PNG or JPEG image; choose the logo again")
    else:
        upright.thumbnail(_PRINTED_PIXELS)
        white = Image.new("RGBA", upright.size, "white")
        return Image.alpha_composite(white, upright).convert("RGB")
    raise InputError([Problem(("job", "logo"), cause)])

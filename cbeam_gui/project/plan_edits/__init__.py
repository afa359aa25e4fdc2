"""Changes to a floor's plan. Each returns a new Floor, or raises InputError and changes nothing.

An item is named by its path from the floor, such as ``("members", 3)`` or ``("outline_m",)``. New
items go at the end of their list. ``taken`` are the names of the job's other beams, which
``names.beam_names`` gives. Coordinates that an edit works out are rounded to a micrometre.
"""

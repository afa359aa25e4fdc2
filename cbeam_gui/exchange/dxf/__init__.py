"""A floor's framing plan as a DXF drawing. It is laid out in millimetres, with y up."""

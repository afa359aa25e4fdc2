"""A floor's design as an IFC4 model. These modules need ifcopenshell."""

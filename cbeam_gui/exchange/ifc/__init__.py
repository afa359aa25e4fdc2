"""IFC models, through ifcopenshell, which is imported on demand."""

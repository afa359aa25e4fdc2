"""Building models, whatever their format, and the floors that they hold."""

"""Every national value, and every choice of rule."""

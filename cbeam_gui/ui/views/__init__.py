"""What the window shows of the open job. Views edit it through the controller."""

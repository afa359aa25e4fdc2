"""The input tabs, built from the declarations of the inputs."""

"""What every overlay on the 3D model is made of."""

"""Sequential control: replanning one piece after each measurement."""

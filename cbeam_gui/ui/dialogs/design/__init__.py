"""The dialog of automatic sizing."""

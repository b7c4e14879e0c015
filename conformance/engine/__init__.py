"""Judges a spec by a pack's rules and words the findings. It knows nothing of springs."""

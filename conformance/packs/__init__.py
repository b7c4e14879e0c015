"""Rule packs: found, validated, merged and compiled."""

from conformance.packs.library import Library, load_library
from conformance.packs.pack import Pack

__all__ = ["Library", "Pack", "load_library"]

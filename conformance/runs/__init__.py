"""A whole run: many springs read and judged, waivers applied, a lot inspected."""

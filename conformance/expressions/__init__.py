"""The expression language of the rule packs: parsed by lark, compiled to closures, shown as formulas."""

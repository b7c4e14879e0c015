"""What an audit report says, as blocks that no format has laid out yet."""

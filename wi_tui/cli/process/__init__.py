"""The process itself: its streams, its terminal, signals, exits and crashes."""

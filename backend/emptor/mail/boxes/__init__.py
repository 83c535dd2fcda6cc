"""The places where mail is kept. Each yields the bytes of one mail after another, and changes nothing."""

"""Rivers as networks, and kriging along them."""

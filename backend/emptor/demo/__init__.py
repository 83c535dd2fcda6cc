"""`emptor demo`: the whole product on sample data, in a folder that is thrown away afterwards."""

"""The pages that only explain: Communities, Insights and How it works."""

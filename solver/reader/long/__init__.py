"""What keeps a long text from costing more than the problem in it is worth."""

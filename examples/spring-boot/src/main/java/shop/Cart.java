package shop;

record Cart(String id, String email, int items) {}

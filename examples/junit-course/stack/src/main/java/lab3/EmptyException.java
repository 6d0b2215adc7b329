package lab3;

public class EmptyException extends RuntimeException {}

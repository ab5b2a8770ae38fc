package model;

public class Printer implements Board {
  @Override
  public void move(int from, int to) {
    System.out.println(from + " " + to);
  }
}

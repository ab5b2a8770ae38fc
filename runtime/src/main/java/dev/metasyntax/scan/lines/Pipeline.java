package dev.metasyntax.scan.lines;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A stream that starts at a file, and tells the file when an operation needs its lines in order.
 *
 * <p>For {@code parallel().limit(400_000)}, the JDK would collect 400,000 lines before it passes
 * one on, however the source splits. So from such an operation on, the JDK's stream is sequential,
 * and the other threads {@link ParseAhead parse ahead} of it.
 */
final class Pipeline<T> implements Stream<T> {
  private final FileStream<?> source;
  final Stream<T> stream;

  Pipeline(FileStream<?> source, Stream<T> stream) {
    this.source = source;
    this.stream = stream;
  }

  private <R> Stream<R> then(Stream<R> next) {
    return new Pipeline<>(source, next);
  }

  private Stream<T> inOrder() {
    source.inOrder = true;
    return stream.sequential();
  }

  @Override
  public Stream<T> parallel() {
    source.parallel = true;
    return then(source.inOrder ? stream : stream.parallel());
  }

  @Override
  public Stream<T> sequential() {
    source.parallel = false;
    return then(stream.sequential());
  }

  @Override
  public boolean isParallel() {
    return source.parallel;
  }

  // These need the lines in order, or may stop early.

  @Override
  public Stream<T> limit(long count) {
    return then(inOrder().limit(count));
  }

  @Override
  public Stream<T> skip(long count) {
    return then(inOrder().skip(count));
  }

  @Override
  public Stream<T> takeWhile(Predicate<? super T> test) {
    return then(inOrder().takeWhile(test));
  }

  @Override
  public Stream<T> dropWhile(Predicate<? super T> test) {
    return then(inOrder().dropWhile(test));
  }

  @Override
  public void forEachOrdered(Consumer<? super T> action) {
    inOrder().forEachOrdered(action);
  }

  @Override
  public boolean anyMatch(Predicate<? super T> test) {
    return inOrder().anyMatch(test);
  }

  @Override
  public boolean allMatch(Predicate<? super T> test) {
    return inOrder().allMatch(test);
  }

  @Override
  public boolean noneMatch(Predicate<? super T> test) {
    return inOrder().noneMatch(test);
  }

  @Override
  public Optional<T> findFirst() {
    return inOrder().findFirst();
  }

  @Override
  public Optional<T> findAny() {
    return inOrder().findAny();
  }

  @Override
  public Iterator<T> iterator() {
    return inOrder().iterator();
  }

  /** Whoever takes it, such as {@link Stream#concat}, may go on with any operation. */
  @Override
  public Spliterator<T> spliterator() {
    return inOrder().spliterator();
  }

  // The others are passed on.

  @Override
  public Stream<T> filter(Predicate<? super T> test) {
    return then(stream.filter(test));
  }

  @Override
  public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
    return then(stream.map(mapper));
  }

  @Override
  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
    return then(stream.flatMap(mapper));
  }

  @Override
  public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
    return then(stream.<R>mapMulti(mapper));
  }

  @Override
  public Stream<T> distinct() {
    return then(stream.distinct());
  }

  @Override
  public Stream<T> sorted() {
    return then(stream.sorted());
  }

  @Override
  public Stream<T> unordered() {
    return then(stream.unordered());
  }

  @Override
  public Stream<T> sorted(Comparator<? super T> order) {
    return then(stream.sorted(order));
  }

  @Override
  public Stream<T> peek(Consumer<? super T> action) {
    return then(stream.peek(action));
  }

  @Override
  public Stream<T> onClose(Runnable action) {
    return then(stream.onClose(action));
  }

  @Override
  public IntStream mapToInt(ToIntFunction<? super T> mapper) {
    return stream.mapToInt(mapper);
  }

  @Override
  public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
    return stream.flatMapToInt(mapper);
  }

  @Override
  public LongStream mapToLong(ToLongFunction<? super T> mapper) {
    return stream.mapToLong(mapper);
  }

  @Override
  public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
    return stream.flatMapToLong(mapper);
  }

  @Override
  public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
    return stream.mapToDouble(mapper);
  }

  @Override
  public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
    return stream.flatMapToDouble(mapper);
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    stream.forEach(action);
  }

  @Override
  public Object[] toArray() {
    return stream.toArray();
  }

  @Override
  public <A> A[] toArray(IntFunction<A[]> maker) {
    return stream.toArray(maker);
  }

  @Override
  public T reduce(T start, BinaryOperator<T> add) {
    return stream.reduce(start, add);
  }

  @Override
  public Optional<T> reduce(BinaryOperator<T> add) {
    return stream.reduce(add);
  }

  @Override
  public <U> U reduce(U start, BiFunction<U, ? super T, U> add, BinaryOperator<U> join) {
    return stream.reduce(start, add, join);
  }

  @Override
  public <R> R collect(Supplier<R> start, BiConsumer<R, ? super T> add, BiConsumer<R, R> join) {
    return stream.collect(start, add, join);
  }

  @Override
  public <R, A> R collect(Collector<? super T, A, R> collector) {
    return stream.collect(collector);
  }

  @Override
  public Optional<T> min(Comparator<? super T> order) {
    return stream.min(order);
  }

  @Override
  public Optional<T> max(Comparator<? super T> order) {
    return stream.max(order);
  }

  @Override
  public long count() {
    return stream.count();
  }

  @Override
  public void close() {
    stream.close();
  }
}

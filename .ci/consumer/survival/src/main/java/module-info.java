import org.jspecify.annotations.NullMarked;

@NullMarked
module consumer.survival {
    requires org.surgecast.survival;
}

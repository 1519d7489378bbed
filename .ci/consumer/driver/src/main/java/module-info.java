import org.jspecify.annotations.NullMarked;

@NullMarked
module consumer.driver {
    requires org.surgecast.io;
}

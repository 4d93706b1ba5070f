package weir.engine.timeline;

/**
 * The events that change things of one kind alike in a slot, in words.
 *
 * @param subject such as {@code links a->b, b->a} or {@code 42 links}
 * @param effect such as {@code down} or {@code new price}
 */
public record EventGroup(long slot, String subject, String effect) {}

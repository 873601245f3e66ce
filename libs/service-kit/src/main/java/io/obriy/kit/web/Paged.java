package io.obriy.kit.web;

import java.util.List;
import java.util.function.Function;
import org.springframework.data.domain.Page;

/**
 * One page of a list.
 *
 * @param total the number of items on all pages
 */
public record Paged<T>(List<T> items, int page, int size, long total) {

    public static <E, T> Paged<T> of(Page<E> page, Function<? super E, T> view) {
        return new Paged<>(page.stream().map(view).toList(), page.getNumber(), page.getSize(), page.getTotalElements());
    }
}

package io.obriy.kit.web;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** Which page of a list a request asks for, counted from 0. */
public record Paging(int page, int size) {

    static final int DEFAULT_SIZE = 50;
    static final int LARGEST_SIZE = 1000;
    private static final int LAST_PAGE = 1_000_000;

    static Paging read(HttpServletRequest request) {
        Faults faults = new Faults();
        var paging = new Paging(
                number(request, "page", 0, 0, LAST_PAGE, faults),
                number(request, "size", DEFAULT_SIZE, 1, LARGEST_SIZE, faults));
        faults.throwIfAny();
        return paging;
    }

    private static int number(HttpServletRequest request, String name, int usual, int least, int most, Faults faults) {
        String text = request.getParameter(name);
        if (text == null || text.isEmpty()) {
            return usual;
        }
        int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            faults.add(Fault.inField(
                    name,
                    "'" + text + "' is not a valid " + name,
                    "Give a whole number from " + least + " to " + most + "."));
        }
        return value;
    }

    public Pageable pageable() {
        return PageRequest.of(page, size);
    }

    public Pageable pageable(Sort order) {
        return PageRequest.of(page, size, order);
    }

    public <T> Paged<T> slice(List<T> all) {
        return new Paged<>(all.stream().skip((long) page * size).limit(size).toList(), page, size, all.size());
    }
}

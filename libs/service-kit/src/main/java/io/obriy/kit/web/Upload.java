package io.obriy.kit.web;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;

/** The one file that a request carries, as its raw body or in a multipart form, whatever its content type. */
public final class Upload {

    private final byte[] bytes;
    private final @Nullable String fileName;
    private final @Nullable Charset declared;

    private Upload(byte[] bytes, @Nullable String fileName, @Nullable String contentType) {
        if (bytes.length == 0) {
            throw new InvalidInputException(
                    Fault.of("The file is empty", "Send it as the body, as curl --data-binary @FILE does."));
        }
        this.bytes = bytes;
        this.fileName = fileName;
        this.declared = charsetOf(contentType);
    }

    static Upload read(HttpServletRequest request, BodyLimit limit) {
        return read(request, limit, false).get(0);
    }

    static Uploads readAll(HttpServletRequest request, BodyLimit limit) {
        return new Uploads(read(request, limit, true));
    }

    private static List<Upload> read(HttpServletRequest request, BodyLimit limit, boolean several) {
        limit.check(request.getContentLengthLong());
        try {
            if (!isMultipart(request)) {
                return List.of(new Upload(limit.read(request.getInputStream()), null, request.getContentType()));
            }
            List<Upload> files = new ArrayList<>();
            for (Part file : onlyFiles(request.getParts(), several)) {
                try (InputStream content = file.getInputStream()) {
                    files.add(new Upload(limit.read(content), file.getSubmittedFileName(), file.getContentType()));
                }
            }
            return files;
        } catch (MaxUploadSizeExceededException tooLarge) {
            throw limit.exceeded();
        } catch (IOException | ServletException unreadable) {
            throw new MultipartException("The form cannot be read", unreadable);
        }
    }

    static boolean isMultipart(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    /** Any other part is refused, because an option sent as a form field would otherwise be dropped in silence. */
    private static Collection<Part> onlyFiles(Collection<Part> parts, boolean several) {
        boolean allNamed = parts.stream().allMatch(part -> StringUtils.hasText(part.getSubmittedFileName()));
        if (parts.size() != 1 && !(several && allNamed && !parts.isEmpty())) {
            throw new InvalidInputException(Fault.of(
                    "The form has " + parts.size() + " parts"
                            + (several && !allNamed ? ", not all of them named files" : ""),
                    (several ? "Send only files" : "Send one file") + ", and put any options in the query."));
        }
        return parts;
    }

    private static @Nullable Charset charsetOf(@Nullable String contentType) {
        try {
            return contentType == null
                    ? null
                    : MediaType.parseMediaType(contentType).getCharset();
        } catch (InvalidMediaTypeException anyTypeWillDo) {
            return null;
        }
    }

    /** The content, which the caller must not change. */
    public byte[] bytes() {
        return bytes;
    }

    /** The name that a multipart form gave the file. */
    public @Nullable String fileName() {
        return fileName;
    }

    public DecodedText decoded() {
        return DecodedText.of(bytes, declared);
    }

    public String text() {
        return decoded().text();
    }
}

package io.obriy.kit.client;

import java.net.http.HttpResponse;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;

/** Another service's successful reply. */
public final class Reply {

    private static final List<String> RELAYED =
            List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.CONTENT_DISPOSITION, HttpHeaders.ETAG);

    private final ServiceClient client;
    private final HttpResponse<byte[]> response;

    Reply(ServiceClient client, HttpResponse<byte[]> response) {
        this.client = client;
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    /** The JSON body; fields that the type lacks are ignored, so that the other service can add some. */
    public <T> T as(Class<T> type) {
        return client.read(response.body(), type);
    }

    /** This reply, unchanged, as one's own. */
    public ResponseEntity<byte[]> relay() {
        ResponseEntity.BodyBuilder relayed = ResponseEntity.status(status());
        RELAYED.forEach(name -> response.headers().firstValue(name).ifPresent(value -> relayed.header(name, value)));
        return relayed.body(response.body());
    }
}

"""The test client opens no socket: these names are only headers."""

import pytest

ADDRESS = "http://127.0.0.1:8123"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Origin": ADDRESS}, 200),
        ({"Host": "localhost:8123", "Origin": "http://localhost:8123"}, 200),
        ({"Host": "other.example:8123"}, 403),
        ({"Host": "127.0.0.1.other.example:8123"}, 403),
        ({"Host": "127.0.0.1:8124"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:8124"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
@pytest.mark.parametrize(("method", "path"), [("POST", "/"), ("GET", "/static/page.js")])
def test_only_our_own_host_and_origin_are_answered(client, method, path, headers, status):
    with client.open(path, method=method, base_url=ADDRESS, headers=headers) as response:
        assert response.status_code == status


@pytest.mark.parametrize("path", ["/", "/nothing"])
def test_a_page_loads_nothing_foreign_and_is_not_cached(client, path):
    headers = client.get(path).headers
    assert "default-src 'none'; script-src 'self';" in headers["Content-Security-Policy"]
    assert headers["Cache-Control"] == "no-store"

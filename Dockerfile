FROM python:3.12-slim

ENV PYTHONUNBUFFERED=1 PORT=8000
WORKDIR /src
COPY requirements.lock ./
RUN pip install --no-cache-dir --no-deps --requirement requirements.lock
COPY pyproject.toml README.md ./
COPY solver solver
COPY app app
COPY templates templates
COPY static static
COPY docs docs
RUN pip install --no-cache-dir --no-deps . && pip check && useradd --system --uid 10001 pivotwise

WORKDIR /
USER 10001
EXPOSE 8000
HEALTHCHECK CMD ["python", "-c", "import http.client as h, os, sys; c = h.HTTPConnection('127.0.0.1', int(os.environ['PORT']), timeout=5); c.request('GET', '/healthz'); sys.exit(c.getresponse().status != 200)"]
CMD ["pivotwise", "serve", "--host", "0.0.0.0"]

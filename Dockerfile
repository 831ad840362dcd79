FROM python:3.13-slim AS build
RUN python -m venv /opt/extent
COPY . /source
RUN /opt/extent/bin/pip install --no-cache-dir -c /source/constraints.txt /source

FROM python:3.13-slim
RUN useradd --uid 1000 --create-home extent && install -d -o extent -g extent -m 700 /data
COPY --from=build /opt/extent /opt/extent
ENV PATH=/opt/extent/bin:$PATH PYTHONUNBUFFERED=1 EXTENT_DATA_DIR=/data EXTENT_LOG_LEVEL=info
USER extent
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=10s --start-period=120s \
  CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/healthz'); raise SystemExit(c.getresponse().status != 200)"]
CMD ["extent", "serve", "--host", "0.0.0.0"]

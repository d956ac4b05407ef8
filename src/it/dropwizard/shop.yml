server:
  type: simple
  applicationContextPath: /
  connector:
    type: http
    bindHost: 127.0.0.1
    port: 0
logging:
  level: WARN
  loggers:
    shop: DEBUG
  appenders:
    - type: console
    - type: console
      messageRate: 1ms
      logFormat: "masked %replace(%m){'hunter2', '***'}%n%nopex"
    - type: console
      logFormat: '{"message":"%m"}%n%nopex'
    - type: file
      currentLogFilename: shop.log
      archive: false
    - type: file
      currentLogFilename: cards.log
      archive: false
      logFormat: "card=%X{card}%n%nopex"

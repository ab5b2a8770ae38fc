// The examples of the page. The first is what it opens with.
export const examples = [
  {
    title: 'Log',
    name: 'Event',
    spec: "<time:date('yyyy-MM-dd HH:mm:ss')> <level:any> '['<thread:rest>']' <took:duration> <message:rest>",
    lines: [
      '2026-03-02 09:00:01 INFO [main] 840ms Pump started',
      '2026-03-02 09:00:07 WARN [worker 2] 2.5s Low pressure',
      '2026-02-30 09:01:12 ERROR [main] 12ms Valve stuck',
    ],
  },
  {
    title: 'Access log',
    name: 'Request',
    spec: "<client:ip> - <user:null('-')|any> '['<time:date('dd/MMM/yyyy:HH:mm:ss Z')>']' <request:string> <status:integer> <bytes:null('-')|integer>",
    lines: [
      '192.0.2.7 - - [02/Mar/2026:09:00:01 +0100] "GET /tea HTTP/1.1" 200 5120',
      '2001:db8::5 - ann [02/Mar/2026:09:00:04 +0100] "POST /cart HTTP/2.0" 303 -',
    ],
  },
  {
    title: 'Chat command',
    name: 'Mute',
    spec: 'mute <user:text> [for <time:duration>] [reason:rest]',
    lines: ['mute bob for 1h30m too many links', "mute 'bob smith'", 'mute ann for ever', 'mtue bob'],
  },
  {
    title: 'Options',
    name: 'Order',
    spec: 'order <items:(<count:integer> <name:text>)...> [-g/--gift] [--to <address:text>]',
    lines: ["order 2 tea 1 'oat milk' -g", "order --to 'Main Street 1' 3 buns", 'order 2 tea --gfit'],
  },
  {
    title: 'key=value',
    name: 'Fields',
    spec: 'at=<at:date> <fields:(<key:any>=<value:text>)...>',
    lines: [
      'at=2026-03-02T09:00:01Z level=info msg="pump started" rpm=1200',
      'at=2026-03-02T09:00:07Z level=warn bar=0.4',
    ],
  },
];

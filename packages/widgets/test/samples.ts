// Widget fences are a stored format: each of these must keep its meaning.

export const fence = (info, body) => `\`\`\`${info}\n${body}\n\`\`\`\n`;

const towns = 'town,people\nOslo,709037\nBergen,291940\nTrondheim,214565\nStavanger,149048';
const weather = `day,city,degrees
2025-03-01,Oslo,-2
2025-03-01,Rome,12
2025-03-02,Oslo,1.5
2025-03-02,Rome,14
2025-03-03,Oslo,4
2025-03-03,Rome,11
2025-03-04,Oslo,3
2025-03-04,Rome,16`;

export const samples = {
  tree: fence(
    'json tree depth=2 title="Order"',
    '{"id": 12345678901234567890, "paid": true, "note": null,\n "items": [{"name": "Tea 🍵"}, 2.50],\n "to": {"city": "Oslo"}}',
  ),
  bar: fence('chart type=bar x=town y=people title="Largest towns"', towns),
  stacked: fence(
    'chart type=bar y=north,south',
    'year;north;south\n2023;1,5;2\n2024;2,5;3\n2025;4;2,5',
  ),
  lollipop: fence('chart type=lollipop', towns),
  line: fence('chart type=line color=city', weather),
  area: fence('chart type=area color=city', weather),
  step: fence(
    'chart type=step',
    '[{"year": 2021, "rate": 0.5},\n{"year": 2022, "rate": 2.75},\n{"year": 2023, "rate": 4.5},\n{"year": 2024, "rate": 4}]',
  ),
  scatter: fence(
    'chart type=scatter color=kind',
    'mass,speed,kind\n4,48,cat\n30,64,dog\n5,45,cat\n22,58,dog',
  ),
  histogram: fence('chart type=histogram', 'ms\n12\n15\n22\n25\n27\n28\n31\n35\n48'),
  heatmap: fence(
    'chart type=heatmap',
    'hour,day,visits\n9,Mon,3\n10,Mon,8\n11,Mon,5\n9,Tue,1\n10,Tue,12\n11,Tue,7',
  ),
  race: fence(
    'chart type=race time=year',
    'year,team,points\n2023,Owls,10\n2023,Foxes,7\n2023,Bears,3\n2024,Owls,12\n2024,Foxes,19\n2024,Bears,14',
  ),
  pie: fence('chart type=pie', towns),
  donut: fence('chart type=donut', 'item,cost\nRent,$950\nFood,$420\nTravel,$130'),
  bubbles: fence(
    'chart type=scatter x=income y=life size=people',
    'land,income,life,people\nA,40,82,100\nB,12,74,400\nC,25,78,25',
  ),
  flow: fence(
    'chart type=flow',
    'from,to,value\nSalary,Budget,30\nGifts,Budget,10\nBudget,Rent,25\nBudget,Food,15',
  ),
  progress: fence(
    'progress thresholds=0:red,50:amber,75:green',
    'Upload: 40%\nTests: 18/24\nDisk: 2.5 of 4 GB',
  ),
  parts: fence('progress', 'Unit: 18 passed + 3 failed / 24\nBrowser: 5 passed + 4 failed / 12'),
  radial: fence('progress style=radial', 'Upload: 40%\nTests: 18/24\nDisk: 30% photos + 25% apps'),
  semicircle: fence('progress style=semicircle thresholds=80:red', 'CPU: 91%\nMemory: 6/16'),
  gantt: fence(
    'gantt title="Launch"',
    `task,start,end,group,after
Research,2025-03-03,2025-03-07,Design,
Mock-ups,2025-03-10,2025-03-14,Design,Research
API,2025-03-08,2025-03-21,Build,Research
App,2025-03-17,2025-03-28,Build,Mock-ups
Release,2025-03-31,,Build,API; App`,
  ),
  form: fence(
    'form id=trip',
    `title: Your trip
fields:
  - { name: city, label: City, required: true, help: Where you start }
  - { name: nights, type: number, label: Nights, min: 1, max: 9, value: 2 }
  - { name: budget, type: range, label: Budget, max: 500, value: 300 }
  - { name: from, type: date, label: From }
  - { name: room, type: select, label: Room, options: [Single, Double] }
  - { name: pets, type: radio, label: Pets, options: [yes, no] }
  - { name: meals, type: checkbox, label: Meals, options: [Lunch, Dinner] }
  - { name: notes, type: textarea, label: Notes }
  - { name: news, type: checkbox, label: Send me news }`,
  ),
  steps: fence(
    'form',
    `submit: Book
steps:
  - title: Who
    fields:
      - name: name
        label: Name
        required: true
  - title: Where
    fields:
      - name: zip
        label: Postcode
        pattern: '\\d{4}'`,
  ),
};

import { describe, expect, test } from 'vitest';
import { parseMeta } from '../../sveltedown/src/render/fence.js';
import { readChart } from '../src/chart/read.js';
import { attempt } from '../src/shared/problem.js';
import { tableOf } from '../src/table/given.js';
import { TableReader } from '../src/table/reader.js';

const at = ({ kind, names, values }, row) =>
  kind === 'category' ? names[values[row]] : values[row];

/** Each series as `place=value` pairs, with the unit and the notes. */
function summary({ type, length, x, third, size, series, codes, notes }) {
  const rows = Array.from({ length }, (_, row) => row).filter((row) => x.values[row] > -Infinity);
  const points = series.map(({ name, y, code }) => [
    name,
    rows
      .filter((row) => y.values[row] > -Infinity && (code === undefined || codes[row] === code))
      .map((row) => {
        const place = [x, third, size].filter(Boolean).map((axis) => at(axis, row));
        return `${place.join('/')}=${y.values[row]}`;
      })
      .join(' '),
  ]);
  const { prefix = '', suffix = '' } = series[0].y.unit ?? {};
  const unit = `${prefix}#${suffix}`;
  return {
    type,
    series: Object.fromEntries(points),
    unit,
    places: x.names,
    notes: notes.join('\n'),
  };
}

/** Reads a fence whole, and checks that it ends the same, with no fault on the way, if streamed. */
function read(code, info = '') {
  const meta = parseMeta(info);
  const chart = (reader, fence) => summary(readChart(reader.read({ ...fence, meta }), meta));
  const whole = chart(new TableReader({ lenient: true }), { code, open: false });
  const reader = new TableReader({ lenient: true });
  for (let end = 1; end <= code.length; end++) {
    const fence = { code: code.slice(0, end), open: true };
    expect(attempt(fence, () => chart(reader, fence)).problem, fence.code).toBeUndefined();
  }
  expect(chart(reader, { code, open: false })).toEqual(whole);
  return whole;
}

const letters = 'abcdefgh';
const markdown = (cells) =>
  `| k | v |\n|---|--:|\n${cells.map((cell, row) => `| ${letters[row]} | ${cell} |`).join('\n')}`;
const pasted = (cells) =>
  `k\tv\n${cells.map((cell, row) => `${letters[row]}\t${cell}`).join('\n')}`;
const pairs = (values) =>
  values.flatMap((value, row) => (value === null ? [] : `${letters[row]}=${value}`)).join(' ');

describe.each([
  ['markdown', markdown],
  ['a spreadsheet', pasted],
])('numbers in %s', (_, tableWith) => {
  test.each([
    [['$1,200', '$950'], [1200, 950], '$#'],
    [['$1,200', '$2,500'], [1200, 2500], '$#'],
    [['1,200', '950'], [1200, 950], '#'],
    [['1.200 €', '950 €'], [1200, 950], '# €'],
    [['€1.234', '€950'], [1234, 950], '€#'],
    [['1.200,50 €', '3.400 €'], [1200.5, 3400], '# €'],
    [['$1.2M', '$950K', '$2.05 billion', '$800'], [1.2e6, 950e3, 2.05e9, 800], '$#'],
    [['£1.1m', '£2bn'], [1.1e6, 2e9], '£#'],
    [['1.2m', '950k'], [1.2e6, 950e3], '#'],
    [['1.2m', '950,000'], [1.2e6, 950e3], '#'],
    [['7B', '350M'], [7e9, 350e6], '#'],
    [['1,2 Mio. €', '950 Tsd. €'], [1.2e6, 950e3], '# €'],
    [['1.2 million people', '800 people'], [1.2e6, 800], '# people'],
    [['3.5万', '1.2亿'], [35e3, 1.2e8], '#'],
    [['USD 1,200.00', '$950', '5 USD', 'USD 3'], [1200, 950, 5, 3], 'USD #'],
    [['1 200,00 kr', '950,50 kr'], [1200, 950.5], '# kr'],
    [['1\u202f200,5\u00a0€', '3\u00a0€'], [1200.5, 3], '# €'],
    [['kr 1.200,-', 'kr 950,-'], [1200, 950], 'kr #'],
    [["CHF 1'200.50", 'CHF 950.–'], [1200.5, 950], 'CHF #'],
    [['₹12,34,567', '₹1.5 lakh', 'Rs. 2 crore'], [1234567, 150e3, 2e7], '₹#'],
    [['**$3,400**', '*$5*', '`$6`', '__$7__', '\\$8'], [3400, 5, 6, 7, 8], '$#'],
    [['$ 1,200.00', '$ -', '$-', '-'], [1200, 0, 0, null], '$#'],
    [['($1,200)', '$(950)', '-$5', '$-6', '$7-'], [-1200, -950, -5, -6, -7], '$#'],
    [['$1,200', '950', '800'], [1200, 950, 800], '$#'],
    [['(1.5%)', '+2%', '−3 %', '▼4%', '35'], [-1.5, 2, -3, -4, 35], '#%'],
    [['500 MB', '2 GB', '750 MB'], [500, 2000, 750], '# MB'],
    [['512B', '2KB'], [512, 2000], '#B'],
    [['45 min', '2 h', '1h 30m', '30s'], [45, 120, 90, 0.5], '# min'],
    [['5m', '1.5km'], [5, 1500], '#m'],
    [['250 ms', '1.2 s'], [250, 1200], '# ms'],
    [['300 K', '273 K'], [300, 273], '# K'],
    [['21°C', '-3°C'], [21, -3], '#°C'],
    [['$20/month', '$5/month'], [20, 5], '$#/month'],
    [['80 MB/s', '1.2 GB/s'], [80, 1200], '# MB/s'],
    [['4.7/5', '4/5'], [4.7, 4], '#/5'],
    [['1 item', '3 items'], [1, 3], '# item'],
    [['~1,200', '950*', '6 (basic set)', '12 ± 3', '7[1]'], [1200, 950, 6, 12, 7], '#'],
    [['1.5×10³', '2 x 10^-2', '3E2'], [1500, 0.02, 300], '#'],
    [['١٢٣', '۴٫۵', '१२'], [123, 4.5, 12], '#'],
    [['0.125', '1.250', '950'], [0.125, 1.25, 950], '#'],
  ])('%j', (cells, values, unit) => {
    const chart = read(tableWith(cells));
    expect(chart).toMatchObject({ series: { v: pairs(values) }, notes: '' });
    expect(chart.unit.replace(' ', '')).toBe(unit.replace(' ', ''));
  });

  test.each([
    [['5', 'TBD', '7'], [5, null, 7], 'Left out: "TBD" in row 2 of "v", which is not a number.'],
    [['TBD', '5'], [null, 5], '"TBD" in row 1'],
    [['5', '#DIV/0!', '10-20', '12²', '1½', '3/4'], [5], '(and 4 more)'],
    [['500 MB', '2 GB', '3'], [500, 2000], '"3" in row 3 of "v", which has no unit'],
    [['40%', '0.5', '30%'], [40, null, 30], '"0.5" in row 2'],
    [['$5', '€7'], [5, 7], '"$5" and "€7" in "v" differ in unit'],
    [['100', '200', '12%'], [100, 200, 12], '"100" and "12%" in "v" differ in unit'],
    [['10M+', '<5M'], [1e7, 5e6], 'is only a limit'],
    [['1.200', '950'], [1200, 950], 'is read as 1200. If that is wrong, add decimal=point.'],
    [['1.200 €', '2.500 €'], [1200, 2500], 'add decimal=point'],
    [['$3.459', '$3.512'], [3.459, 3.512], 'add decimal=comma'],
  ])('%j come with a note', (cells, values, note) => {
    const { series, notes } = read(tableWith(cells));
    expect(series).toEqual({ v: pairs(values) });
    expect(notes).toContain(note);
  });
});

const months = 'Nov Dec Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov'.split(' ');
const pay = 'who,Net pay,Base pay,Gross pay,Tax\nAl,1,2,3,4';

// prettier-ignore
test.each([
  ['a wide table', 'm,North,South\nJan,1,2\nFeb,3,4', '', { North: 'Jan=1 Feb=3', South: 'Jan=2 Feb=4' }],
  ['a list with spaces', 'm,North,East,South\nJan,1,2,3', 'y=North, South title=A', { North: 'Jan=1', South: 'Jan=3' }],
  ['a list of quoted names', pay, 'y="Net pay","Gross pay"', { 'Net pay': 'Al=1', 'Gross pay': 'Al=3' }],
  ['a list that repeats a word', pay, 'y="Net pay", "Base pay", "Gross pay"', { 'Net pay': 'Al=1', 'Base pay': 'Al=2', 'Gross pay': 'Al=3' }],
  ['a list without quotes', pay, 'y=Net pay, Tax type=bar', { 'Net pay': 'Al=1', Tax: 'Al=4' }],
  ['a list in one pair of quotes', pay, 'y="Net pay, Tax"', { 'Net pay': 'Al=1', Tax: 'Al=4' }],
  ['a list in brackets', pay, 'y=["Net pay", "Tax"]', { 'Net pay': 'Al=1', Tax: 'Al=4' }],
  ['a list of years', 'k,2023,2024,2025\na,1,2,3', 'type=bar y=2023, 2025', { 2023: 'a=1', 2025: 'a=3' }],
  ['a name with a space, and a flag', pay, 'y=Gross pay stacked', { 'Gross pay': 'Al=3' }],
  ['commas between settings', 'k,u,v\na,1,2', 'type=bar, x=k, y=v', { v: 'a=2' }],
  ['a name without its unit', 'k,**Price (USD)**\na,1', 'y=price', { 'Price (USD)': 'a=1' }],
  ['a column that numbers the rows', 'Rank,Town,People\n1,Oslo,7\n2,Bergen,3', '', { People: 'Oslo=7 Bergen=3' }],
  ['the amounts first', 'people,town\n7,Oslo\n3,Bergen', '', { people: 'Oslo=7 Bergen=3' }],
  ['a column of remarks', 'k,kind,v\na,big,1\nb,small,2', '', { v: 'a=1 b=2' }],
  ['a long table', 'm,where,v\nJan,N,1\nJan,S,2\nFeb,N,3', 'type=line', { N: 'Jan=1 Feb=3', S: 'Jan=2' }],
  ['names before dates', 'k,day,v\na,1970-01-01,1\nb,1970-01-01,2', 'type=line', { a: '0=1', b: '0=2' }],
  ['a line that groups the columns', 'Place,,Values\nland,k,v\nNo,a,1', 'x=k', { v: 'a=1' }],
  ['the dates last', 'v,k,day\n1,a,1970-01-01\n2,b,1970-01-01', 'type=line', { a: '0=1', b: '0=2' }],
  ['amounts before dates', 'v,day\n1,1970-01-01', '', { v: '0=1' }],
  ['years across', 'land,2023,2024\nNo,1,2\nSe,3,4', 'type=line', { No: '2023=1 2024=2', Se: '2023=3 2024=4' }],
  ['no header', 'Jan,$1,200\nFeb,$950', '', { 'Column 2': 'Jan=1200 Feb=950' }],
  ['a header that comes again', 'k,v\na,1\nk,v\nb,2', '', { v: 'a=1 b=2' }],
  ['unquoted thousands', 'm,v\nJan,$1,200\nFeb,$950\nMar,1,234,567.5', '', { v: 'Jan=1200 Feb=950 Mar=1234567.5' }],
  ['unquoted thousands in two columns', 'm,u,v\nJan,$1,200,$950\nFeb,$5,$12,000', '', { u: 'Jan=1200 Feb=5', v: 'Jan=950 Feb=12000' }],
  ['unquoted thousands before a note', 'm,v,note\nJan,$1,200\nFeb,1,300,good', '', { v: 'Jan=1200 Feb=1300' }],
  ['unquoted thousands in a short row', 'm,v,goal\nJan,$1,200\nFeb,$950', 'y=v', { v: 'Jan=1200 Feb=950' }],
  ['unquoted rupees', 'm,v\nJan,₹12,34,567', '', { v: 'Jan=1234567' }],
  ['unquoted thousands before a percentage', 'm,v,growth\nJan,$1,200\nFeb,$1,350,12%', 'y=v', { v: 'Jan=1200 Feb=1350' }],
  ['years beside months', 'year,month,v\n2023,Nov,1\n,Dec,2\n2024,Nov,4', '', { v: 'Nov 2023=1 Dec 2023=2 Nov 2024=4' }],
  ['a magnitude in the header', 'k,v ($M)\na,950\nb,$1.2B', '', { 'v ($M)': 'a=950000000 b=1200000000' }],
  ['a name that begins another', 'k,Gross,Gross pay,Tax\nx,1,2,3', 'y=Gross pay,Tax', { 'Gross pay': 'x=2', Tax: 'x=3' }],
  ['a list in words', 'k,u,v,w\nx,1,2,3', 'y=u and w', { u: 'x=1', w: 'x=3' }],
  ['a price beside a count', 'k,price,n\nPen,$5,100\nInk,$7,20', 'y=price', { price: 'Pen=5 Ink=7' }],
  ['an unquoted comma in a label', 'k,v\nWashington, D.C.,5\nOslo,3', '', { v: 'Washington, D.C.=5 Oslo=3' }],
  ['an escaped bar', '| k | v |\n|-|-|\n| a \\| b | 1 |', '', { v: 'a | b=1' }],
  ['bold labels', '| **k** | **v** |\n|-|-|\n| **a** | 1 |\n| __init__ | 2 |', '', { v: 'a=1 __init__=2' }],
  ['exact numbers in JSON', '[{"k":"a","v":1.250},{"k":"b","v":950},{"k":"c","v":"1,5"}]', '', { v: 'a=1.25 b=950 c=1.5' }],
  ['a pivot table', 'Region\tYear\tSales\nN\t2023\t1\n\t2024\t2\nS\t2023\t3\n\t2024\t4', 'type=line x=Year color=Region', { N: '2023=1 2024=2', S: '2023=3 2024=4' }],
  ['a pivot table by year', 'Year,Region,Sales\n2023,N,1\n,S,2\n2024,N,3\n,S,4', '', { N: '2023=1 2024=3', S: '2023=2 2024=4' }],
  ['an empty corner and empty cells', '\tQ1\tQ2\nN\t$1,200\t\nS\t\t$2,300', 'type=bar', { Q1: 'N=1200', Q2: 'S=2300' }],
  ['a company named Total', 'k,v\nShell,380\nTotal,240\nBP,210\nTotal Recall,5', '', { v: 'Shell=380 Total=240 BP=210 Total Recall=5' }],
  ['totals that are asked for', 'k,v\na,1\nb,2\nTotal,3', 'totals=keep', { v: 'a=1 b=2 Total=3' }],
  ['a line of totals', 'y,k,v\n1,a,1\n1,b,2\n1,Total,3', 'type=line color=k', { a: '1=1', b: '1=2', Total: '1=3' }],
  ['a wide heatmap', 'day,9,10\nMon,1,2\nTue,3,4', 'type=heatmap', { '': '9/Mon=1 10/Mon=2 9/Tue=3 10/Tue=4' }],
  ['a wide heatmap with an empty column', 'day,a,b,c\nMon,-,1,2', 'type=heatmap', { '': 'b/Mon=1 c/Mon=2' }],
  ['a race with a list of years', 'team,2023,2024\nOwls,1,2', 'type=race x=team y=2023,2024', { '': 'Owls/2023=1 Owls/2024=2' }],
  ['a long heatmap', 'day,hour,n\nMon,9,1\nTue,9,2', 'type=heatmap', { n: 'Mon/9=1 Tue/9=2' }],
  ['a long heatmap of numbers', 'a,b,n\n1,1,5\n1,2,6', 'type=heatmap', { n: '1/1=5 1/2=6' }],
  ['a race with years across', 'team,2023,2024\nOwls,1,2', 'type=race', { '': 'Owls/2023=1 Owls/2024=2' }],
  ['a race with names across', 'year,Owls,Foxes\n2023,1,2', 'type=race', { '': 'Owls/2023=1 Foxes/2023=2' }],
  ['a pie', 'k,v\na,60%\nb,40%', 'type=pie', { v: 'a=60 b=40' }],
  ['a pie in one row', 'Yes,No\n6,4', 'type=donut', { '': 'Yes=6 No=4' }],
  ['a flow', 'n,target,source\n$5,b,a', 'type=sankey', { n: 'a/b=5' }],
  ['bubbles', 'k,u,v,n\na,1,2,3M', 'size=n', { v: '1/3000000=2' }],
  ['a histogram after names', 'k,v\na,1\nb,2', 'type=histogram', { v: '1=1 2=2' }],
  ['JSON in a wrapper', '{"meta":{"n":2},"data":[{"k":"a","v":1},{"k":"b","v":2}],"ok":true}', '', { v: 'a=1 b=2' }],
  ['JSON with its header apart', '{"columns":["k","v"],"rows":[["a",1],["b",2]]}', '', { v: 'a=1 b=2' }],
  ['JSON columns', '{"title":"T","k":["a","b"],"v":[1,2]}', '', { v: 'a=1 b=2' }],
  ['trailing commas in JSON', '[{"k":"a","v":1,},\n{"k":"b","v":2},\n]', '', { v: 'a=1 b=2' }],
  ['JSON with no header', '[["a",1],["b",2]]', '', { 'Column 2': 'a=1 b=2' }],
  ['bars in one row', '{"Apples":3,"Pears":5}', 'type=bar', { '': 'Apples=3 Pears=5' }],
  ['months with no header', 'Jan,1,2\nFeb,3,4', '', { 'Column 2': 'Jan=1 Feb=3', 'Column 3': 'Jan=2 Feb=4' }],
  ['a unit in the header', 'k,v (ms)\na,950\nb,1.2 s\nc,2 s', '', { 'v (ms)': 'a=0.95 b=1.2 c=2' }],
  ['a unit at the end of the header', 'k,size_mb\na,950\nb,1.2 GB', '', { size_mb: 'a=0.95 b=1.2' }],
  ['a magnitude in words', 'k,v in millions\na,950\nb,1.2B', '', { 'v in millions': 'a=950000000 b=1200000000' }],
  ['a calendar', 'May,1,2,3\nAl,7,8,9', 'type=heatmap', { '': '1/Al=7 2/Al=8 3/Al=9' }],
  ['versions', 'k,v\n3.9,1\n3.10,2\n3.11,3', 'type=line', { v: '3.9=1 3.10=2 3.11=3' }],
  ['decimals in order', 'k,v\n0.10,1\n0.15,2\n0.2,3', 'type=line', { v: '0.1=1 0.15=2 0.2=3' }],
  ['seasons', 'k,v\n2008/09,1\n2009/10,2', 'type=line', { v: '2008/09=1 2009/10=2' }],
  ['postcodes', 'k,v\n02134,1\n10001,2', '', { v: '02134=1 10001=2' }],
])('reads %s', (_, code, info, series) => {
  expect(read(code, info)).toEqual(expect.objectContaining({ series, notes: '' }));
});

// prettier-ignore
test.each([
  ['a total', 'k,v\na,1\nb,2\n**Total**,**3**', '', { v: 'a=1 b=2' }, 'Left out: "Total" in row 3, which sums up other rows.'],
  ['a total on top', 'k,v\nAll regions,3\na,1\nb,2', 'type=pie', { v: 'a=1 b=2' }, '"All regions" in row 1'],
  ['a total under years', 'year,v\n2023,1\n2024,2\nSumme,3', '', { v: '2023=1 2024=2' }, '"Summe"'],
  ['a total without a label', 'k,v\na,1\nb,2\n,3', '', { v: 'a=1 b=2' }, 'row 3, which sums'],
  ['a formula', 'k,v\na,1\nb,2\nTotal,=SUM(B2:B3)', '', { v: 'a=1 b=2' }, '"Total"'],
  ['an average', 'k,v\na,1\nb,3\nTotal,4\nAverage,2', '', { v: 'a=1 b=3' }, '(and 1 more)'],
  ['subtotals', 'r,k,v\nN,a,1\n,b,2\nN Total,,3\nS,a,4\nS Total,,4\nGrand Total,,7', 'x=r color=k', { a: 'N=1 S=4', b: 'N=2' }, '(and 2 more)'],
  ['a pivot table’s totals', 'Sum of v\tColumn Labels\t\t\nRow Labels\tA\tB\tGrand Total\nN\t1\t2\t3\nS\t\t4\t4\nGrand Total\t1\t6\t7', '', { A: 'N=1', B: 'N=2 S=4' }, 'the column "Grand Total"'],
  ['a row of units', 'k,v\n,kg\na,1', '', { v: 'a=1' }, 'Left out: row 1, which gives the units.'],
  ['a row of units over numbers', 't,v\ns,m/s\n1,5\n2,6', '', { v: '1=5 2=6' }, 'gives the units'],
  ['a row of other units', 'k,v\nUnit,$ millions\na,1', '', { 'v ($ millions)': 'a=1' }, 'gives the units'],
  ['a footnote', 'year,v\n2023,1\n2024,2\nSource: SSB', '', { v: '2023=1 2024=2' }, '"Source: SSB" in row 3'],
  ['a row that is too long', 'k,u,v\na,1,200,950\nb,1,2', '', { u: 'b=1', v: 'b=2' }, 'Row 1 ("a") has 4 cells'],
  ['what may be one number', 'k,u,v\na,$1,200\nb,$1,350', 'y=u', { u: 'a=1 b=1' }, '"$1,200" is read as two cells'],
  ['a column with few numbers', 'k,v,w\na,1,TBD\nb,2,TBD\nc,3,5', '', { v: 'a=1 b=2 c=3' }, 'Not drawn: "w".'],
  ['rows in many units', 'k,u,v\na,$5,$6\nb,1%,2%\nc,3 kg,4 kg', '', { u: 'a=5 b=1 c=3', v: 'a=6 b=2 c=4' }, 'differ in unit'],
  ['a column in another unit', 'k,Sales,Growth\na,$5,3%', '', { Sales: 'a=5' }, 'Not drawn: "Growth".'],
  ['columns in two units', 'k,Sales,Growth\na,$5,3%', 'y=Sales,Growth', { Sales: 'a=5', Growth: 'a=3' }, 'different units'],
  ['a row without a place', 'u,v\n1,1\n,2\n3,3', '', { v: '1=1 3=3' }, 'row 2, which has no "u"'],
  ['a bad place in a scatter', 'u,v\n1,1\nlots,2\n3,3', 'type=scatter', { v: '1=1 3=3' }, '"lots" in row 2'],
  ['rows that add up', 'm,v\nJan,1\nFeb,2\nJan,3', '', { v: 'Jan=1 Feb=2 Jan=3' }, 'such as "Jan", are added up'],
  ['a size that is no column', 'u,v\n1,1', 'type=scatter size=large', { v: '1=1' }, 'size="large" is not used'],
  ['headers in two units', 'k,u (ms),v (s)\na,950,2', '', { 'u (ms)': 'a=950', 'v (s)': 'a=2' }, 'different units'],
  ['headers in two magnitudes', 'k,u ($M),v ($K)\na,9,2', '', { 'u ($M)': 'a=9', 'v ($K)': 'a=2' }, 'different units'],
  ['a header that may be a row', 'Pears,30,20\nFigs,1,2', '', { 30: 'Figs=1', 20: 'Figs=2' }, '"Pears" is read as the header'],
])('notes %s', (_, code, info, series, note) => {
  const chart = read(code, info);
  expect(chart.series).toEqual(series);
  expect(chart.notes).toContain(note);
});

test('columns in units that compare are brought to one', () => {
  expect(read('k,a,b\nx,500 MB,2 GB')).toMatchObject({ series: { b: 'x=2000' }, unit: '# MB' });
  expect(read('k,v\n,kg\na,1').unit).toBe('# kg');
});

test.each([
  ['bar', months],
  ['line', months],
  ['bar', months.toReversed()],
  ['bar', 'Okt Dez Feb Apr Juni Aug Okt'.split(' ')],
  ['bar', 'Q3 Q4 Q1 Q2 Q3'.split(' ')],
  ['bar', 'Fri Sat Sun Mon Tues Wed Thurs Fri'.split(' ')],
  ['line', '11 12 1 2 3 4 5 6 7 8 9 10 11'.split(' ')],
  ['line', ['up', 'down', 'up']],
])('a %s keeps each of %j in its own place', (type, labels) => {
  const rows = labels.map((label) => `${label},1`).join('\n');
  expect(read(`month,v\n${rows}`, `type=${type}`)).toMatchObject({ places: labels, notes: '' });
  const both = labels.map((label) => `${label},a,1\n${label},b,2`).join('\n');
  expect(read(`month,k,v\n${both}`, `type=${type} color=k`).places).toEqual(labels);
});

test('labels that look the same are one, and others are not', () => {
  const labels = ['Café A', 'Cafe\u0301\u00a0A', 'Café Ａ\u200b', '10²', '102'];
  const { places } = read(`k,v\n${labels.map((label) => `${label},1`).join('\n')}`);
  expect(places).toEqual(['Café A', '10²', '102']);
});

test.each([
  ['2023,1\n2024,2', 'line'],
  ['2025-03-01,1\n2025-03-02,2', 'line'],
  ['202412,1\n202501,2', 'bar'],
  ['7B,1\n13B,2', 'bar'],
  ['1st,1\n2nd,2', 'bar'],
  ['2023,1\n2024 (est.),2', 'bar'],
])('%j is by default a %s', (rows, type) => expect(read(`k,v\n${rows}`).type).toBe(type));

test.each([
  ['{"a":[{"k":1,"v":2}],"b":[{"k":3,"v":4}]}', '', 'more than one list of rows'],
  ['k,v\na,lots', '', '"lots" in row 1 of "v" is not a number.'],
  ['k,u,v\na,1,2', 'y=u, w', 'There is no column "w".'],
  ['d,v\n01/02/2025,1', '', 'Add dates=dmy or dates=mdy.'],
  ['u,v,n\n1,2,-3', 'size=n', '"-3" in row 1 of "n" is negative'],
  ['a,b\nx,y', 'type=flow', 'A flow needs three columns'],
])('names the fault in %j', (code, info, cause) => expect(() => read(code, info)).toThrow(cause));

describe('data that an app gives', () => {
  const given = (data, meta = {}) => summary(readChart(tableOf(data, meta), meta));

  test('gets the same care as a fence', () => {
    const rows = [
      { k: 'a', 'u, net': '$1,200', v: 1.25 },
      { k: 'b', 'u, net': '$1.2M', v: null },
      { k: 'c', 'u, net': 'soon', v: 950 },
    ];
    const { series, notes } = given(rows, { y: ['u, net', 'v'] });
    expect(series).toEqual({ 'u, net': 'a=1200 b=1200000', v: 'a=1.25 c=950' });
    expect(notes).toContain('"soon"');
  });

  test('is used as it is, in typed arrays', () => {
    const data = { t: Float64Array.of(1, 2), v: Float32Array.of(3, 4) };
    expect(readChart(tableOf(data, {}), {}).series[0].y.values).toBe(data.v);
    expect(given([{ t: new Date(5), v: 1 }]).series).toEqual({ v: '5=1' });
  });

  test.each([
    [[1], 'Row 1 is not an object'],
    [{ a: [1], b: [] }, '"b" has 0 values, but "a" has 1.'],
    ['a,b', 'neither an array of rows'],
  ])('names the fault in %j', (data, cause) => expect(() => given(data)).toThrow(cause));
});

import { html, svg } from 'property-information';
import { expect, test } from 'vitest';
import { toProps } from '../../src/render/props.js';

const propsOf = (properties, tagName = 'div', namespace = 'html') =>
  toProps({ type: 'element', tagName, properties, children: [] }, namespace);

test.for([
  ['html', html],
  ['svg', svg],
])('every %s property gets its attribute', ([namespace, schema]) => {
  const wrong = Object.values(schema.property).filter(
    ({ property, attribute }) => propsOf({ [property]: 'a' }, 'g', namespace)[attribute] !== 'a',
  );
  expect(wrong.map(({ property }) => property)).toEqual([]);
});

test.for([
  [
    { className: ['a', 'b'], accept: ['x', 'y'], start: 3, title: null, width: NaN },
    { class: 'a b', accept: 'x, y', start: 3 },
  ],
  [
    {
      checked: true,
      open: false,
      ariaHidden: true,
      draggable: false,
      dataFlag: true,
      dataNo: false,
    },
    { checked: true, open: false, 'aria-hidden': 'true', draggable: 'false', 'data-flag': '' },
  ],
  [
    { videoId: 'a', database: 'b', children: '2', ariaBrailleLabel: 'c', dataUserId: 1 },
    { videoid: 'a', database: 'b', children: '2', 'aria-braillelabel': 'c', 'data-user-id': 1 },
  ],
])('%j is ready to spread', ([properties, props]) => {
  expect(propsOf(properties)).toStrictEqual(props);
});

test.for(['color:red', 'color', '/* open', ';;', 'a:"', 'top:1px;top:calc(1px)', '--Name: {a}'])(
  'the style %j stays as it was written',
  (style) => expect(propsOf({ style })).toEqual({ style }),
);

test.for([
  ['td', { align: 'right' }, 'text-align: right'],
  ['th', { align: 'center', style: 'color:red' }, 'text-align: center; color:red'],
  ['td', { align: 'left;position:fixed' }, undefined],
  ['p', { align: 'right' }, undefined],
])('<%s> with %j has the style %j', ([tagName, properties, style]) => {
  expect(propsOf(properties, tagName)).toEqual({ align: properties.align, style });
});

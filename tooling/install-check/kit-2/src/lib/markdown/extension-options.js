export const options = {
  widgets: { onsubmit: (values) => (document.body.dataset.sent = values.city) },
};

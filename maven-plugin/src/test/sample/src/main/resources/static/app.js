// The result shows that the page, the style sheet, the library and this script all arrived whole.
$(window).on("load", function () {
  const result = $("#result");
  const version = $.fn.jquery;
  const colour = result.css("color");
  result.text("jQuery " + version + " sees the colour " + colour);
});

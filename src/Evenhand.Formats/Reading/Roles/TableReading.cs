namespace Evenhand.Formats.Reading.Roles;

/// <summary>How one table was read, as <c>inspect</c> shows it. It holds on to no cell of the table.</summary>
/// <param name="Name">The file, and the sheet if it has several.</param>
/// <param name="Layout">The layout, in words that follow "read as".</param>
/// <param name="Reason">The evidence for that layout, in words that follow "because".</param>
/// <param name="Columns">Every column that is not empty, from the left.</param>
/// <param name="Rows">The rows that are not empty and hold no data, from the top.</param>
internal sealed record TableReading(string Name, string Layout, string Reason, IEnumerable<TableLine> Columns, IEnumerable<TableLine> Rows);

using System.Collections;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Tables;

/// <summary>
/// The cells of a text file or a sheet, as text. They lie end to end in one buffer, so a cell costs no object.
/// Rows and columns are numbered as in the file, empty ones included. A cell beyond its row's end is empty.
/// </summary>
/// <param name="source">The file or sheet.</param>
/// <param name="text">The cells' text.</param>
/// <param name="cellStarts">Where each cell starts in the text, and where the last ends.</param>
/// <param name="rowStarts">The index of each row's first cell, and the count of all cells.</param>
internal sealed class Table(Source source, char[] text, int[] cellStarts, int[] rowStarts)
{
    private int indentedRow = -1;

    public Source Source => source;

    public int RowCount => rowStarts.Length - 1;

    public int CellCount => rowStarts[^1];

    /// <summary>What separated the cells; null in a workbook.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The cells that a workbook stores as numbers.</summary>
    public BitArray? StoredNumbers { private get; init; }

    /// <summary>The currency in which a workbook shows most of its numbers, if any.</summary>
    public string? Currency { get; init; }

    /// <summary>The cell's text, trimmed.</summary>
    public ReadOnlySpan<char> this[int row, int column] => CellText.Trim(Raw(row, column));

    public ReadOnlySpan<char> this[CellAddress cell] => this[cell.Row, cell.Column];

    public int Width(int row) => rowStarts[row + 1] - rowStarts[row] + (row == indentedRow ? 1 : 0);

    public ReadOnlySpan<char> Raw(int row, int column) =>
        IndexOf(row, column) is >= 0 and int index ? text.AsSpan(cellStarts[index], cellStarts[index + 1] - cellStarts[index]) : [];

    public string Name(int row, int column) => CellText.Name(Raw(row, column));

    /// <summary>A name that several cells spell together, such as a given name and a family name.</summary>
    public string Name(int row, int[] columns) => CellText.Name(string.Join(' ', columns.Select(column => Name(row, column))));

    /// <summary>Whether the cell was a number in a workbook, so that its point is certainly a decimal point.</summary>
    public bool IsStoredNumber(CellAddress cell) =>
        StoredNumbers is not null && IndexOf(cell.Row, cell.Column) is >= 0 and int index && StoredNumbers[index];

    /// <summary>The same cells, to be read afresh under other options.</summary>
    public Table Under(Source other) =>
        new(other, text, cellStarts, rowStarts) { Delimiter = Delimiter, StoredNumbers = StoredNumbers, Currency = Currency };

    /// <summary>Moves one row a cell to the right: a header that lost its empty corner.</summary>
    public void Indent(int row) => indentedRow = row;

    public InputException Error(string cause, int row, int column) => source.Error(cause, new CellAddress(row, column).Place);

    public InputException Error(string cause, int row) => source.Error(cause, new(row + 1, null, InTable: true));

    private int IndexOf(int row, int column)
    {
        int start = rowStarts[row];
        column -= row == indentedRow ? 1 : 0;
        return (uint)column < (uint)(rowStarts[row + 1] - start) ? start + column : -1;
    }
}

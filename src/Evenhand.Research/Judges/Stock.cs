namespace Evenhand.Research;

/// <summary>How many items of each of a draft's cells are left, with a number that identifies that state.</summary>
internal sealed class Stock(Draft draft)
{
    private readonly int[] left = new int[draft.Items];
    private readonly long[] placeValue = new long[draft.Items];

    public long Key { get; private set; }

    public int this[int cell] => left[cell];

    public void Fill()
    {
        ReadOnlySpan<Cell> cells = draft.Cells;
        long states = 1;
        for (int index = 0; index < cells.Length; index++)
        {
            (left[index], placeValue[index]) = (cells[index].Count, states);
            states *= cells[index].Count + 1;
        }

        Key = states - 1;
    }

    public void Take(int cell)
    {
        left[cell]--;
        Key -= placeValue[cell];
    }

    public void PutBack(int cell)
    {
        left[cell]++;
        Key += placeValue[cell];
    }
}

using Evenhand.Solver.Search.Linear;

namespace Evenhand.Tests.Solver;

public class LuFactorsTests
{
    [Fact]
    public void SolvesBothWaysOrNamesTheDependentColumns()
    {
        var factors = new LuFactors();
        int solved = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            int size = random.Next(1, 40);
            double[][] columns = [.. Enumerable.Range(0, size).Select(column => Enumerable.Range(0, size)
                .Select(row => (row == column && seed % 3 > 0)
                    || random.Next(size) < 2 ? random.GetItems<double>([-1, 0.5, 1, 3], 1)[0] : 0).ToArray())];
            foreach ((int column, int row) in factors.Factor(Lines(columns)))
            {
                columns[column] = [.. Enumerable.Range(0, size).Select(other => other == row ? -1.0 : 0)];
            }

            Assert.Empty(factors.Factor(Lines(columns)));
            double[] wanted = [.. columns.Select(_ => (double)random.Next(-3, 4))];
            (double[] byColumn, double[] byRow) = (new double[size], new double[size]);
            factors.Solve([.. wanted], byColumn);
            factors.SolveTransposed([.. wanted], byRow);
            for (int index = 0; index < size; index++, solved++)
            {
                Assert.Equal(wanted[index], columns.Zip(byColumn, (column, times) => column[index] * times).Sum(), 1e-6);
                Assert.Equal(wanted[index], columns[index].Zip(byRow, (entry, times) => entry * times).Sum(), 1e-6);
            }
        }

        Assert.True(solved > 3_000);
    }

    private static SparseLines Lines(double[][] columns)
    {
        var lines = new SparseLines();
        foreach (double[] column in columns)
        {
            column.Index().Where(entry => entry.Item != 0).ToList().ForEach(entry => lines.Add(entry.Index, entry.Item));
            lines.EndLine();
        }

        return lines;
    }
}

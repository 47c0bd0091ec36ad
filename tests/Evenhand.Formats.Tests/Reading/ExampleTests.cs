namespace Evenhand.Formats.Tests;

public class ExampleTests
{
    [Theory]
    [InlineData("estate.csv", 3, 8)]
    [InlineData("reviews.csv", 6, 8)]
    [InlineData("shifts.csv", 5, 6)]
    [InlineData("courses.json", 5, 6)]
    public void EachExampleHasItsSize(string file, int agents, int items)
    {
        Instance instance = InstanceReader.ReadFile(Path.Combine(AppContext.BaseDirectory, "examples", file)).Instance;

        Assert.Equal((agents, items), (instance.Agents.Count, instance.Items.Count));
    }
}

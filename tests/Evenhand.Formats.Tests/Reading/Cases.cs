namespace Evenhand.Formats.Tests.Reading;

/// <summary>Reads the files in the folder Cases, each of which is shaped after a real export.</summary>
internal static class Cases
{
    public static ReadResult Case(string file, ReadOptions? options = null) => InstanceReader.ReadFile(PathOf(file), options);

    public static ReadOptions Beside(string file) => new() { SideTables = [SideTable.FromFile(PathOf(file))] };

    private static string PathOf(string file) => Path.Combine(AppContext.BaseDirectory, "Reading", "Cases", file);
}

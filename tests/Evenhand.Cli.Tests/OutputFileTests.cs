using System.Security.AccessControl;
using Evenhand.Cli.Host;
using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary><c>--output</c> is atomic, never touches an input, and is checked before any work.</summary>
public sealed class OutputFileTests : IDisposable
{
    private readonly Sandbox sandbox = new();
    private readonly string values;

    public OutputFileTests() => values = sandbox.Write("values.csv", Inputs.Easy);

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("out.json", "{")]
    [InlineData("out.CSV", "agent,item,value,rule,seed\n")]
    [InlineData("out.xlsx", "PK")]
    [InlineData("out.html", "<!DOCTYPE html>")]
    [InlineData("out.txt", "values.csv: 2 people")]
    public void TheExtensionPicksTheForm(string name, string start)
    {
        Run run = Sandbox.Run("divide", values, "--output", sandbox.Write(name, "old")).Exits(0);
        Assert.StartsWith(start, File.ReadAllText(sandbox.PathOf(name)), StringComparison.Ordinal);
        Assert.Equal("", run.Output);
        Assert.Contains("Fair. Nobody prefers", run.Error, StringComparison.Ordinal);
        Assert.Equal(2, Directory.GetFiles(sandbox.Folder).Length);
    }

    [Fact]
    public void AnUnknownExtensionNeedsAFormat()
    {
        Sandbox.Run("divide", values, "--output", sandbox.PathOf("out.dat")).IsRefused("or give --format");
        Sandbox.Run("divide", values, "--output", sandbox.PathOf("out.dat"), "--format", "csv").Exits(0);
        Assert.Equal("agent,item,value,rule,seed\nAnn,desk,7,best-ef1,0\nRaj,rug,6,,\n", File.ReadAllText(sandbox.PathOf("out.dat")));
    }

    [Theory]
    [InlineData("estate.csv", "json")]
    [InlineData("shifts.csv", "csv")]
    [InlineData("courses.json", "xlsx")]
    public void CheckReadsBackWhatDivideWrites(string example, string extension)
    {
        string saved = sandbox.PathOf($"result.{extension}");
        Sandbox.Run("divide", Repository.Example(example), "-o", saved, "--explain", "--by-item").Exits(0);
        Assert.Equal(
            Sandbox.Run("divide", Repository.Example(example), "--format", "json").Json["allocation"]!.ToJsonString(),
            Sandbox.Run("check", Repository.Example(example), saved, "--format", "json").Exits(0).Json["allocation"]!.ToJsonString());
    }

    [Fact]
    public void NoInputIsWrittenOver()
    {
        string allocation = sandbox.Write("allocation.csv", "agent,item\nAnn,desk\nRaj,rug\n");
        string side = sandbox.Write("side.csv", "Name,Max items\nAnn,1\n");
        Sandbox.Run("divide", values, "--output", Path.Join(sandbox.Folder, ".", "values.csv")).IsRefused("never written over");
        Sandbox.Run("check", values, allocation, "--output", allocation).IsRefused("never written over");
        Sandbox.Run("compare", values, "--constraints", side, "--output", side).IsRefused("never written over");
        Assert.Equal(Inputs.Easy, File.ReadAllText(values));
    }

    [Fact]
    public void NorThroughALink()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making links needs a privilege there.");
        string link = File.CreateSymbolicLink(sandbox.PathOf("link.csv"), "values.csv").FullName;
        Directory.CreateSymbolicLink(sandbox.PathOf("here"), sandbox.Folder);
        Sandbox.Run("divide", values, "--output", link).IsRefused("never written over");
        Sandbox.Run("divide", link, "--output", values).IsRefused("never written over");
        Sandbox.Run("divide", values, "--output", sandbox.PathOf("here/values.csv")).IsRefused("never written over");
    }

    [Fact]
    public async Task NorUnderAnotherName()
    {
        // A hard link stands in for a disk that ignores letter case: the paths differ and the file is one.
        (await sandbox.ShellAsync("ln values.csv twin.csv")).Exits(0);
        Sandbox.Run("divide", values, "--output", sandbox.PathOf("twin.csv")).IsRefused("never written over");

        string other = sandbox.Write("other.csv", Inputs.Easy.ToUpperInvariant());
        File.SetLastWriteTimeUtc(other, File.GetLastWriteTimeUtc(values));
        Sandbox.Run("divide", values, "--output", other).Exits(0);
    }

    [Fact]
    public void AResultThatCannotBeMovedIntoPlaceIsKept()
    {
        var file = OutputFile.Prepare(sandbox.PathOf("out.csv"));
        Directory.CreateDirectory(sandbox.PathOf("out.csv"));
        IOException error = Assert.Throws<IOException>(() => file.Write(stream => stream.Write("result"u8)));
        Assert.Equal("result", File.ReadAllText(error.Message.Split("kept in ")[1]));
    }

    [Theory]
    [InlineData("missing/out.csv", "there is no such folder")]
    [InlineData("values.csv/out.csv", "there is no such folder")]
    [InlineData(".", "this is a folder")]
    public void AnUnwritableOutputIsFoundBeforeTheInputIsRead(string name, string cause) =>
        Sandbox.Pipe("{ not an instance", "divide", "-", "--output", sandbox.PathOf(name)).IsRefused(cause);

    [Fact]
    public void BadInputLeavesNoFileBehind()
    {
        Sandbox.Pipe("{ not an instance", "divide", "-", "--output", sandbox.PathOf("out.csv")).Exits(2);
        Assert.Equal([values], Directory.GetFiles(sandbox.Folder));
    }

    [Fact]
    public void AFailedWriteLeavesTheOldFileWhole()
    {
        Assert.Throws<IOException>(() => OutputFile.Prepare(values).Write(stream =>
        {
            stream.Write(new byte[1 << 20]);
            throw new IOException("No space left on device");
        }));
        Assert.Equal(Inputs.Easy, File.ReadAllText(values));
        Assert.Equal([values], Directory.GetFiles(sandbox.Folder));
    }

    [Theory]
    [InlineData(@"\\.\NUL", true)]
    [InlineData(@"\\.\pipe\results", true)]
    [InlineData(@"\\.\C:", false)]
    [InlineData(@"\\.\C:\out.csv", false)]
    [InlineData(@"\\.\UNC\office\files\out.csv", false)]
    [InlineData(@"\\office\files\out.csv", false)]
    [InlineData(@"C:\NULL.csv", false)]
    public void WindowsDevicesAreToldFromFiles(string fullPath, bool isDevice) =>
        Assert.Equal(isDevice, OutputFile.IsWindowsDevice(fullPath));

    [Fact]
    public void TheNullDeviceIsWrittenInPlace()
    {
        string nowhere = OperatingSystem.IsWindows() ? "NUL" : "/dev/null";
        Assert.True(OutputFile.Prepare(nowhere).IsDevice);
        Sandbox.Run("divide", values, "--format", "json", "--output", nowhere).Exits(0);
    }

    [Fact]
    public void APrivateFileStaysPrivate()
    {
        string result = sandbox.Write("out.csv", "old");
        if (OperatingSystem.IsWindows())
        {
            FileSecurity rights = new FileInfo(result).GetAccessControl();
            rights.SetAccessRuleProtection(isProtected: true, preserveInheritance: true);
            new FileInfo(result).SetAccessControl(rights);
            Sandbox.Run("divide", values, "--output", result).Exits(0);
            Assert.True(new FileInfo(result).GetAccessControl().AreAccessRulesProtected);
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(result, Private);
        Sandbox.Run("divide", values, "--output", result).Exits(0);
        Assert.Equal(Private, File.GetUnixFileMode(result));
    }
}

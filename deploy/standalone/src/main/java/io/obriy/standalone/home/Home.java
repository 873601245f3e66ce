package io.obriy.standalone.home;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/** The folder of one installation. What it creates there is open to the owner alone. */
public final class Home {

    private static final int SECRET_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path root;

    private Home(Path root) {
        this.root = root;
    }

    /** Opens the folder, and creates it if it is absent. */
    public static Home at(Path folder) {
        // PostgreSQL's tools hand their paths to a shell in double quotes, and to Logback a % starts a pattern.
        if (folder.toAbsolutePath().toString().chars().anyMatch(letter -> "\"$`%\\\n".indexOf(letter) >= 0)) {
            throw new LaunchException(
                    "Obriy cannot work in " + folder + ". Choose a --home with none of \" $ ` % \\ in its path.");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new LaunchException("The home " + folder + " is a file. Give --home a folder.");
        }
        try {
            Path root = createPrivately(folder.toAbsolutePath()).toRealPath();
            if (!Files.isWritable(root)) {
                throw new LaunchException("You may not write to the home " + root + ". Choose another with --home.");
            }
            return new Home(root);
        } catch (IOException failure) {
            throw new LaunchException("Cannot create the home " + folder + ". Choose another with --home.", failure);
        }
    }

    public Path root() {
        return root;
    }

    /** A folder in the home, created if it is absent. */
    public Path folder(String name) throws IOException {
        return createPrivately(root.resolve(name));
    }

    /** The file of a random secret, made on first use. Processes that ask at once get the same one. */
    public Path secretFile(String name) throws IOException {
        Path secrets = folder("secrets");
        Path file = secrets.resolve(name);
        if (!Files.exists(file)) {
            byte[] secret = new byte[SECRET_BYTES];
            RANDOM.nextBytes(secret);
            Path draft = Files.createTempFile(secrets, name, ".new");
            try {
                Files.writeString(draft, HexFormat.of().formatHex(secret), StandardOpenOption.SYNC);
                Files.createLink(file, draft);
            } catch (FileAlreadyExistsException madeMeanwhile) {
                return file;
            } finally {
                Files.delete(draft);
            }
        }
        return file;
    }

    public String secret(String name) throws IOException {
        return Files.readString(secretFile(name)).strip();
    }

    /** The file of the key that signs this installation's tokens. */
    public Path tokenKeyFile() throws IOException {
        return secretFile("token-key");
    }

    /** Takes the home for this process, until the result is closed or the process ends in any way. */
    public Closeable claim() throws IOException {
        FileChannel channel = openLock();
        if (!tryLock(channel)) {
            channel.close();
            throw new LaunchException(
                    "Another Obriy is running in the home " + root + ". Stop it, or choose another with --home.");
        }
        return channel;
    }

    /** Tells other commands where the process that has claimed the home listens. */
    public void announce(Addresses addresses) throws IOException {
        Path draft = Files.writeString(root.resolve("port.new"), Integer.toString(addresses.firstPort()));
        Files.move(draft, root.resolve("port"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Where the last process to claim the home listened. */
    public Optional<Addresses> announced() throws IOException {
        Path file = root.resolve("port");
        return Optional.of(Files.isRegularFile(file) ? Files.readString(file).strip() : "")
                .filter(port -> port.matches("[0-9]{1,5}"))
                .map(port -> new Addresses(Integer.parseInt(port)));
    }

    /** Whether another process has claimed the home. The holder must not ask, as closing the file frees its lock. */
    public boolean isClaimed() throws IOException {
        try (FileChannel channel = openLock()) {
            return !tryLock(channel);
        }
    }

    private FileChannel openLock() throws IOException {
        return FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static Path createPrivately(Path folder) throws IOException {
        return Files.isDirectory(folder)
                ? folder
                : Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
}

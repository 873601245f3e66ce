package io.obriy.data.recipe;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The queries on recipes. */
interface RecipeRows extends Repository<StoredRecipe, Long> {

    StoredRecipe save(StoredRecipe recipe);

    Optional<StoredRecipe> findByNameAndVersion(String name, int version);

    Optional<StoredRecipe> findFirstByNameOrderByVersionDesc(String name);

    Optional<StoredRecipe> findFirstByNameAndBundledTrueOrderByVersionDesc(String name);

    Optional<StoredRecipe> findFirstByNameAndStoredAtLessThanEqualOrderByVersionDesc(String name, Instant storedBy);

    Page<StoredRecipe> findByNameOrderByVersionDesc(String name, Pageable page);

    @Query("""
            select r from StoredRecipe r
            where r.version = (select max(other.version) from StoredRecipe other where other.name = r.name)
            order by r.name""")
    Page<StoredRecipe> latestOfEach(Pageable page);

    @Query("select distinct r.name from StoredRecipe r order by r.name")
    List<String> names();
}

from django.db import models


class Book(models.Model):
    title = models.CharField(max_length=100, unique=True)
    genre = models.CharField(max_length=9, choices=[("fiction", "Fiction"), ("poetry", "Poetry")])
    note = models.TextField(blank=True)
    website = models.URLField(blank=True)
    price = models.DecimalField(max_digits=6, decimal_places=2, null=True, blank=True)
    cover = models.ImageField(null=True, blank=True)
    added_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
